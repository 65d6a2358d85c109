version: 1
title: A dispute
protocol: rstp
bridges:
  - { name: S1, x: 300, y: 0 }
  - { name: S2, x: 0, y: 340 }
  - { name: S3, x: 600, y: 340 }
links:
  - { name: L1, ends: ["S1:1", "S2:1"] }
  - { name: L2, ends: ["S1:2", "S3:1"] }
  - { name: L3, ends: ["S2:2", "S3:2"] }
events:
  - { at: 11, do: silence, link: L3, from: "S2:2" }
