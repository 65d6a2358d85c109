version: 1
title: Loop storm
protocol: none
bridges:
  - { name: S1, x: 230, y: 0 }
  - { name: S2, x: 670, y: 0 }
  - { name: S3, x: 230, y: 360 }
  - { name: S4, x: 670, y: 360 }
hosts:
  - { name: A, x: 0, y: 0 }
  - { name: B, x: 900, y: 0 }
  - { name: C, x: 900, y: 360 }
links:
  - { name: S1-S2, ends: ["S1:1", "S2:1"] }
  - { name: S1-S3, ends: ["S1:2", "S3:1"] }
  - { name: S2-S3, ends: ["S2:2", "S3:2"] }
  - { name: S2-S4, ends: ["S2:3", "S4:1"] }
  - { name: S3-S4, ends: ["S3:3", "S4:2"] }
  - { name: A-S1, ends: [A, "S1:3"] }
  - { name: S2-B, ends: ["S2:4", B] }
  - { name: S4-C, ends: ["S4:3", C] }
events:
  - { at: 1, do: send, from: A, to: broadcast }
