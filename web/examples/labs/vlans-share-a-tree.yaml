version: 1
title: Two VLANs, one tree
protocol: stp
bridges:
  - name: S1
    x: 470
    y: 0
    ports:
      1: { trunk: [10, 20] }
      2: { trunk: [10, 20] }
  - name: S2
    x: 240
    y: 300
    ports:
      1: { trunk: [10, 20] }
      2: { trunk: [10, 20] }
      3: { vlan: 10, edge: true }
      4: { vlan: 20, edge: true }
  - name: S3
    x: 700
    y: 300
    ports:
      1: { trunk: [10, 20] }
      2: { trunk: [10, 20] }
      3: { vlan: 10, edge: true }
      4: { vlan: 20, edge: true }
hosts:
  - { name: A, x: 0, y: 160 }
  - { name: B, x: 0, y: 420 }
  - { name: C, x: 940, y: 160 }
  - { name: D, x: 940, y: 420 }
links:
  - { name: L1, ends: ["S1:1", "S2:1"] }
  - { name: L2, ends: ["S1:2", "S3:1"] }
  - { name: L3, ends: ["S2:2", "S3:2"] }
  - { name: L4, ends: ["S2:3", A] }
  - { name: L5, ends: ["S2:4", B] }
  - { name: L6, ends: ["S3:3", C] }
  - { name: L7, ends: ["S3:4", D] }
events:
  - { at: 71, do: send, from: A, to: broadcast }
  - { at: 72, do: send, from: B, to: broadcast }
