lab: {title: Büro, notes: spanning-tree vlan 1 priority 0}
nodes:
  - id: n0
    label: West
    node_definition: iosvl2
    x: -40
    y: 80
    interfaces: &four
      - {id: i0, label: GigabitEthernet0/0}
      - {id: i1, label: GigabitEthernet0/1}
      - {id: i2, label: GigabitEthernet0/2}
      - {id: i3, label: GigabitEthernet1/0}
    configuration: |
      span mode pv
      spanning-tree pathcost method long
      spanning-tree vlan 1,10 priority 8192
      spanning-tree vlan 10-200 priority 0
      spanning-tree vlan 1 priority 100
      banner motd ^C
      spanning-tree vlan 1 priority 0
      ^C
      int range g0/0 - 2, Gi1/0
       shut
      interface range gig 0/1-2
       no shutdown
       spanning-tree cost 5
      interface GigabitEthernet1/0
       no sh
       span portf
      vlan 10
       shutdown
  - id: n1
    label: East
    node_definition: iosvl2
    interfaces: *four
    configuration:
      - name: ios_config.txt
        content: "spanning-tree vlan 1-4094 root primary\ninterface Gi0/2\n spanning-tree port-priority 64\n spanning-tree guard root\n"
  - {id: n2, label: PC, node_definition: desktop, interfaces: [{id: i0, label: eth0}]}
links:
  - {n1: n0, i1: i0, n2: n1, i2: i0, label: Old-Gi9/9<->Name-Gi9/9}
  - {n1: n0, i1: i1, n2: n1, i2: i1}
  - {n1: n0, i1: i2, n2: n1, i2: i2}
  - {n1: n0, i1: i3, n2: n2, i2: i0}
