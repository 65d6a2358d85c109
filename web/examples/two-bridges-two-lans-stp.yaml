version: 1
title: Two bridges, two LANs
protocol: stp
bridges:
  - { name: A, x: 150, y: 290 }
  - { name: B, x: 650, y: 290 }
hosts:
  - { name: "N", x: 400, y: 0 }
  - { name: M, x: 400, y: 580 }
links:
  - { name: LAN1, ends: ["A:1", "B:1", "N"], x: 400, y: 110 }
  - { name: LAN2, ends: ["A:2", "B:2", M], x: 400, y: 470 }
events:
  - { at: 7, do: send, from: "N", to: M }
  - { at: 22, do: send, from: "N", to: M }
  - { at: 33, do: send, from: "N", to: M }
