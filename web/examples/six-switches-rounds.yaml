version: 1
title: Six switches, round by round
protocol: textbook
bridges:
  - { name: A, x: 0, y: 200 }
  - { name: B, x: 640, y: 0 }
  - { name: C, x: 270, y: 0 }
  - { name: D, x: 540, y: 300 }
  - { name: E, x: 270, y: 400 }
  - { name: F, x: 850, y: 200 }
hosts:
  - { name: HD, x: 700, y: 450 }
  - { name: HF, x: 1000, y: 380 }
links:
  - { name: L1, ends: ["A:1", "C:1"] }
  - { name: L2, ends: ["A:2", "E:1"] }
  - { name: L3, ends: ["B:1", "C:2"] }
  - { name: L4, ends: ["B:2", "F:1"] }
  - { name: L5, ends: ["C:3", "D:1"] }
  - { name: L6, ends: ["C:4", "D:2"] }
  - { name: L7, ends: ["D:3", "E:2"] }
  - { name: L8, ends: ["D:4", "F:2"] }
  - { name: L9, ends: ["D:5", HD] }
  - { name: L10, ends: ["F:3", HF] }
