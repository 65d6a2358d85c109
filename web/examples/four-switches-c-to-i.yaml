version: 1
title: Four switches learn
protocol: none
bridges:
  - { name: S1, x: 150, y: 190 }
  - { name: S2, x: 470, y: 230 }
  - { name: S3, x: 790, y: 190 }
  - { name: S4, x: 470, y: 0 }
hosts:
  - { name: A, x: 110, y: 420 }
  - { name: B, x: 230, y: 420 }
  - { name: C, x: -10, y: 400 }
  - { name: D, x: 360, y: 450 }
  - { name: E, x: 470, y: 450 }
  - { name: F, x: 580, y: 450 }
  - { name: G, x: 830, y: 420 }
  - { name: H, x: 950, y: 400 }
  - { name: I, x: 710, y: 420 }
links:
  - { name: L1, ends: ["S1:1", C] }
  - { name: L2, ends: ["S1:2", A] }
  - { name: L3, ends: ["S1:3", B] }
  - { name: L4, ends: ["S1:4", "S4:1"] }
  - { name: L5, ends: ["S4:2", "S2:1"] }
  - { name: L6, ends: ["S4:3", "S3:1"] }
  - { name: L7, ends: ["S2:2", D] }
  - { name: L8, ends: ["S2:3", E] }
  - { name: L9, ends: ["S2:4", F] }
  - { name: L10, ends: ["S3:2", I] }
  - { name: L11, ends: ["S3:3", G] }
  - { name: L12, ends: ["S3:4", H] }
events:
  - { at: 1, do: send, from: C, to: I }
  - { at: 2, do: send, from: I, to: C }
