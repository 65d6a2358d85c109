version: 1
title: The upstream port's priority
protocol: stp
bridges:
  - { name: S1, ports: { 2: { priority: 16 } }, x: 0, y: 0 }
  - { name: S2, x: 600, y: 0 }
links:
  - { name: L1, ends: ["S1:1", "S2:2"] }
  - { name: L2, ends: ["S1:2", "S2:1"] }
