version: 1
title: The handshake travels
protocol: rstp
bridges:
  - { name: S1, priority: 4096, x: 0, y: 0 }
  - { name: S2, x: 400, y: 0 }
  - { name: S3, x: 800, y: 0 }
  - { name: S4, x: 1120, y: 360 }
  - { name: S5, priority: 16384, ports: { "2": { edge: true } }, x: 640, y: 360 }
hosts:
  - { name: A, x: 300, y: 360 }
links:
  - { name: L1, ends: ["S1:1", "S2:1"], down: true }
  - { name: L2, ends: ["S2:2", "S3:1"] }
  - { name: L3, ends: ["S3:2", "S4:1"] }
  - { name: L4, ends: ["S4:2", "S5:1"] }
  - { name: L5, ends: ["S5:2", A] }
events:
  - { at: 11, do: restore, link: L1 }
