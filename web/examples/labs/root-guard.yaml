version: 1
title: Root guard
protocol: stp
bridges:
  - { name: S1, priority: 4096, x: 440, y: 0 }
  - { name: S2, x: 210, y: 320 }
  - { name: S3, ports: { 3: { rootGuard: true } }, x: 670, y: 320 }
  - { name: Rogue, priority: 0, x: 1040, y: 320 }
hosts:
  - { name: A, x: 0, y: 320 }
  - { name: B, x: 900, y: 60 }
links:
  - { name: L1, ends: ["S1:1", "S2:1"] }
  - { name: L2, ends: ["S1:2", "S3:1"] }
  - { name: L3, ends: ["S2:2", "S3:2"] }
  - { name: L4, ends: ["S2:3", A] }
  - { name: L5, ends: ["S3:4", B] }
  - { name: L6, ends: ["S3:3", "Rogue:1"], down: true }
events:
  - { at: 71, do: restore, link: L6 }
  - { at: 80, do: send, from: A, to: B }
  - { at: 90, do: priority, bridge: Rogue, value: 61440 }
