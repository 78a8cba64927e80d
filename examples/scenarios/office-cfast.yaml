# A fire that NIST's CFAST computed for the office: it starts at the foot of the east stair, with the
# doors open. "$" stands for the id of each sensor that has a column.
#   wayout simulate examples/office.yaml examples/scenarios/office-cfast.yaml --sensors detectors
model: physical
obedience: 0.77
recording:
  file: ../../gateway/building/src/test/resources/smoke/14-stair-fast.csv
  temperature: "$"
  smoke: "$:smoke_pct_m"
  co: "$:co_ppm"
  head_temperature: "$:head_c"
  head_smoke: "$:head_vis_m"
  head_co: "$:head_co_ppm"
