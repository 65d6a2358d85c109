version: 1
title: Seven bridges, eleven LANs
protocol: stp
bridges:
  - { name: B1, x: 660, y: 560 }
  - { name: B2, x: 0, y: 560 }
  - { name: B3, x: 0, y: 0 }
  - { name: B4, x: 1340, y: 560 }
  - { name: B5, x: 440, y: 0 }
  - { name: B6, x: 1340, y: 0 }
  - { name: B7, x: 880, y: 0 }
links:
  - { name: A, ends: ["B3:1", "B5:1"], shared: true, x: 220, y: 0 }
  - { name: B, ends: ["B5:2", "B7:1"], shared: true, x: 660, y: 0 }
  - { name: C, ends: ["B2:1", "B3:2"], shared: true, x: 0, y: 280 }
  - { name: D, ends: ["B1:1", "B5:3"], shared: true, x: 490, y: 280 }
  - { name: E, ends: ["B1:2", "B2:2"], shared: true, x: 300, y: 560 }
  - { name: F, ends: ["B1:3", "B7:2"], shared: true, x: 770, y: 260 }
  - { name: G, ends: ["B1:4", "B6:1"], shared: true, x: 1070, y: 260 }
  - { name: H, ends: ["B1:5", "B4:1"], shared: true, x: 1020, y: 560 }
  - { name: I, ends: ["B4:2", "B6:2"], shared: true, x: 1340, y: 280 }
  - { name: J, ends: ["B4:3"], shared: true, x: 1520, y: 560 }
  - { name: K, ends: ["B7:3"], shared: true, x: 1060, y: 0 }
