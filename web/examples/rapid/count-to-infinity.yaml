version: 1
title: Count to infinity
protocol: rstp
bridges:
  - { name: S1, x: 0, y: 200 }
  - { name: S2, x: 380, y: 200 }
  - { name: S3, x: 800, y: 0 }
  - { name: S4, x: 800, y: 400 }
links:
  - { name: L1, ends: ["S1:1", "S2:1"] }
  - { name: L2, ends: ["S2:2", "S3:1"] }
  - { name: L3, ends: ["S2:3", "S4:1"] }
  - { name: L4, ends: ["S3:2", "S4:2"] }
events:
  - { at: 11, do: off, bridge: S1 }
