version: 1
title: An odd cycle
protocol: cycles
bridges:
  - { name: B0, x: 0, y: 220 }
  - { name: B1, x: 340, y: 0 }
  - { name: B2, x: 760, y: 50 }
  - { name: B3, x: 760, y: 390 }
  - { name: B4, x: 340, y: 440 }
links:
  - { name: L1, ends: ["B0:1", "B1:2"] }
  - { name: L2, ends: ["B1:1", "B2:2"] }
  - { name: L3, ends: ["B2:1", "B3:2"] }
  - { name: L4, ends: ["B3:1", "B4:2"] }
  - { name: L5, ends: ["B4:1", "B0:2"] }
