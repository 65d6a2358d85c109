version: 1
title: "STP against RSTP"
protocol: stp
bridges:
  - { name: S1, x: 300, y: 0 }
  - { name: S2, x: 60, y: 300, ports: { "3": { edge: true } } }
  - { name: S3, x: 540, y: 300, ports: { "3": { edge: true } } }
hosts:
  - { name: A, x: 60, y: 520 }
  - { name: B, x: 540, y: 520 }
links:
  - { name: S1-S2, ends: ["S1:1", "S2:1"] }
  - { name: S1-S3, ends: ["S1:2", "S3:1"] }
  - { name: S2-S3, ends: ["S2:2", "S3:2"] }
  - { name: A-S2, ends: [A, "S2:3"] }
  - { name: S3-B, ends: ["S3:3", B] }
events:
  # Both trees have long settled, and the stream is running, when the example opens at 70 s.
  - { at: 66, do: send, from: A, to: B, every: 0.1, until: 130, reply: true }
  - { at: 73, do: cut, link: S1-S2 }
