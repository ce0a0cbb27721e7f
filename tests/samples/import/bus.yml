# A made-up bus. Nobody has gripper.eds.
options:
  dcf_path: @BUS_CONFIG_PATH@/..

master:
  node_id: 1

defaults:
  dcf: "servo.eds"

.io: &io
  dcf: ../io.eds
  serial_number: 0

nodes:
  left wheel:
    node_id: 0x10
    serial_number: 4711
  gripper: {node_id: 4, dcf: gripper.eds}
  can:
    <<: *io
    node_id: 3
