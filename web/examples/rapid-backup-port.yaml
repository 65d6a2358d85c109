version: 1
title: "A backup port"
protocol: rstp
bridges:
  - { name: B0, x: 0, y: 150 }
  - { name: B1, x: 480, y: 150 }
links:
  - { name: LAN1, ends: ["B0:1", "B1:1"], shared: true, x: 240, y: 150 }
  - { name: LAN2, ends: ["B1:2", "B1:3"], shared: true, x: 780, y: 150 }
