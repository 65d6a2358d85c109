version: 1
title: Hellos stop
protocol: textbook
bridges:
  - { name: S1, x: 640, y: 200 }
  - { name: S2, x: 340, y: 0 }
  - { name: S3, x: 940, y: 0 }
  - { name: S4, x: 940, y: 400 }
  - { name: S5, x: 40, y: 200 }
  - { name: S6, x: 340, y: 400 }
hosts:
  - { name: K, x: -180, y: 200 }
  - { name: G, x: 1160, y: 400 }
links:
  - { name: L1, ends: ["S1:1", "S2:1"] }
  - { name: L2, ends: ["S1:2", "S3:1"] }
  - { name: L3, ends: ["S1:3", "S4:1"] }
  - { name: L4, ends: ["S1:4", "S6:1"] }
  - { name: L5, ends: ["S2:2", "S5:1"] }
  - { name: L6, ends: ["S5:2", "S6:2"] }
  - { name: L7, ends: ["S5:3", K] }
  - { name: L8, ends: ["S4:2", G] }
events:
  - { at: 11, do: silence, link: L5 }
