version: 1
title: Timeout recovery
protocol: stp
bridges:
  - { name: S1, x: 470, y: 0 }
  - { name: S2, x: 210, y: 340 }
  - { name: S3, x: 730, y: 340 }
hosts:
  - { name: A, x: 0, y: 340 }
  - { name: B, x: 940, y: 340 }
links:
  - { name: S1-S2, ends: ["S1:1", "S2:1"] }
  - { name: S1-S3, ends: ["S1:2", "S3:1"] }
  - { name: S2-S3, ends: ["S2:2", "S3:2"] }
  - { name: A-S2, ends: [A, "S2:3"] }
  - { name: S3-B, ends: ["S3:3", B] }
events:
  # The stream is already running when the story opens, at 70 s.
  - { at: 66.5, do: send, from: A, to: B, every: 1, reply: true }
  - { at: 91.75, do: silence, link: S1-S3 }
