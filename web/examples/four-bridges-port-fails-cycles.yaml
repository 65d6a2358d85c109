version: 1
title: A block times out
protocol: cycles
bridges:
  - { name: Br0, x: 0, y: 300 }
  - { name: Br1, x: 560, y: 240 }
  - { name: Br2, x: 1060, y: 240 }
  - { name: Br3, x: 320, y: 620 }
hosts:
  - { name: X, x: 260, y: 0 }
  - { name: "Y", x: 1060, y: 660 }
  - { name: Z, x: 700, y: 660 }
links:
  - { name: LAN1, ends: ["Br0:1", "Br1:1", X], shared: true, x: 260, y: 130 }
  - { name: LAN2, ends: ["Br1:2", "Br2:1"], shared: true, x: 810, y: 240 }
  - { name: LAN3, ends: ["Br2:2", "Y"], shared: true, x: 1060, y: 500 }
  - { name: LAN4, ends: ["Br0:2", "Br3:1"], shared: true, x: 60, y: 540 }
  - { name: LAN5, ends: ["Br1:3", "Br3:2", Z], shared: true, x: 600, y: 500 }
events:
  - { at: 11, do: unplug, port: "Br1:3" }
