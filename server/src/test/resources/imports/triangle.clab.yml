name: Büro
topology:
  defaults: {kind: linux}
  groups:
    switches:
      exec: [ip link add name br0 type bridge stp_state 1]
  nodes:
    a:
      group: switches
      labels: {graph-posX: "10", graph-posY: "20"}
      exec:
        - sh -c "ip link set eth1 master br0 && ip link set dev eth2 master br0"
        - bridge link set dev eth1 cost 50 priority 16
    b:
      exec:
        - brctl addbr lan
        - brctl stp lan on
        - brctl setbridgeprio lan 100
        - brctl addif lan eth2 eth1
        - ip link set lan address 02:00:00:00:aa:01
    c: {kind: cisco_iol, type: L2, startup-config: c.cfg}
    r1: {kind: cisco_iol}
    h1:
  links:
    - endpoints: ["a:eth1", "b:eth1"]
    - endpoints: ["b:eth2", "c:e0/1"]
    - type: veth
      endpoints: [{node: c, interface: e0/2}, {node: a, interface: eth2}]
    - endpoints: ["r1:e0/1", "c:e0/3"]
    - endpoints: ["r1:e0/2", "c:e1/0"]
    - endpoints: ["h1:eth1", "a:eth3"]
    - endpoints: ["c:e1/1", "host:uplink"]
