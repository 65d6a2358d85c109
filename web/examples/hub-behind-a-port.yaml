version: 1
title: A hub behind a port
protocol: none
bridges:
  - { name: S1, x: 400, y: 0 }
hosts:
  - { name: A, x: 0, y: 0 }
  - { name: B, x: 130, y: 300 }
  - { name: D, x: 600, y: 360 }
  - { name: E, x: 730, y: 360 }
links:
  - { name: L1, ends: ["S1:1", A] }
  - { name: L2, ends: ["S1:2", B] }
  - { name: Hub, ends: ["S1:3", D, E], x: 620, y: 190 }
events:
  - { at: 1, do: send, from: D, to: E }
  - { at: 2, do: send, from: E, to: D }
  - { at: 3, do: send, from: D, to: E }
  - { at: 4, do: send, from: A, to: broadcast }
