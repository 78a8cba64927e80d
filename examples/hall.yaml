# One corridor with two exits, for trying a recording with `wayout replay`.
format: 1
id: hall
floors:
  - id: G
    map: |
      #####################
      E...................E
      #####################
sensors:
  - {id: west, floor: G, at: [3, 1]}
  - {id: east, floor: G, at: [17, 1]}
  - {id: west-smoke, floor: G, at: [3, 1], measures: smoke}
  - {id: west-co, floor: G, at: [3, 1], measures: co}
signs:
  - {id: mid, floor: G, at: [8, 1], faces: south}
