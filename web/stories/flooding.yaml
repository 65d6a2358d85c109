version: 1
title: Flooding and learning
protocol: none
bridges:
  - { name: S1, x: 220, y: 190 }
  - { name: S2, x: 560, y: 30 }
  - { name: S3, x: 560, y: 350 }
hosts:
  - { name: A, x: 0, y: 190 }
  - { name: B, x: 900, y: 30 }
  - { name: C, x: 900, y: 270 }
  - { name: D, x: 900, y: 410 }
links:
  - { name: A-S1, ends: [A, "S1:1"] }
  - { name: S1-S2, ends: ["S1:2", "S2:1"] }
  - { name: S1-S3, ends: ["S1:3", "S3:1"] }
  - { name: S2-B, ends: ["S2:2", B] }
  - { name: Hub, ends: ["S3:2", C, D], x: 770, y: 350 }
events:
  - { at: 1, do: send, from: A, to: B, reply: true }
