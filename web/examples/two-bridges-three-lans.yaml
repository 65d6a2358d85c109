version: 1
title: Two bridges, three LANs
protocol: none
bridges:
  - { name: B1, x: 270, y: 0 }
  - { name: B2, x: 730, y: 0 }
hosts:
  - { name: A, x: 20, y: 400 }
  - { name: B, x: 120, y: 400 }
  - { name: C, x: 450, y: 400 }
  - { name: D, x: 550, y: 400 }
  - { name: E, x: 880, y: 400 }
  - { name: F, x: 980, y: 400 }
links:
  - { name: LAN1, ends: [A, B, "B1:1"], x: 70, y: 220 }
  - { name: LAN2, ends: [C, D, "B1:2", "B2:1"], x: 500, y: 220 }
  - { name: LAN3, ends: [E, F, "B2:2"], x: 930, y: 220 }
events:
  - { at: 1, do: send, from: A, to: F }
  - { at: 2, do: send, from: C, to: A }
  - { at: 3, do: send, from: E, to: C }
