format: 1
id: school
name: Old School
floors:
  - id: G
    map: |
      #####################
      E...................E
      ############.####.###
      ############.####.###
      ############.####.###
      #################E###
sensors:
  # Patient, so that a slow restart on a busy machine does not lose it in alarm.
  - {id: west, floor: G, at: [2, 1], range: 1.5, silence_s: 300, node: sensing, ds18b20: 28-000000000001}
  - {id: store, floor: G, at: [12, 4], range: 1, node: sensing, ds18b20: 28-000000000002}
signs:
  - {id: door, floor: G, at: [5, 1], faces: south, node: sensing, lamps: {left: 17, right: 27, cross: 22}}
  - {id: hall, floor: G, at: [6, 1], faces: south, node: showing, matrix: {position: 0}}
