icssim: 1
title: Reference indirect system
description: >
  A coil, pipes and a collector that all hold heat, and a pump that is on or off, with a dead band and a high limit.
  It is specified in full so that other programs can be set beside it.

parameters:
  area: 4 m2
  volume: 0.3 m3
  tilt: 36 deg
  azimuth: 180 deg
  eta0: 0.76
  b0: 0.15
  a1: 3.6 W/m2K
  a2: 0.014 W/m2K2
  a5: 7000 J/m2K
  setpoint: 50 degC
  mains: 15 degC
  daily: 200 kg
  high_limit: 80 degC

simulation: { step: 1 h }

components:
  weather: { type: weather, file: athens }
  roof:    { type: surface, tilt: = tilt, azimuth: = azimuth, sky: isotropic, albedo: 0.2 }
  collector:
    type: flat-plate
    area: = area
    rated_on: mean
    eta0: = eta0
    a1: = a1
    a2: = a2
    a5: = a5
    b0: = b0
    test_flow: 40 kg/h/m2
    test_specific_heat: 3700 J/kgK
  brine: { type: fluid, specific_heat: 3700 J/kgK, density: 1000 kg/m3, freezing_point: -40 degC }
  pump:  { type: pump, fluid: brine, flow: = area * 40 kg/h/m2, running: = control.running }
  riser: &pipe
    type: pipe
    length: 10 m
    wall_capacity: 900 J/mK  # the fluid included
    ua: 2 W/K
    segments: 4
    ambient: = weather.air_temperature
  downcomer: *pipe
  control:
    type: differential-controller
    hot: = collector.outlet_temperature
    cold: = tank.second_layer
    turn_on: 7 K
    turn_off: 3 K
    limit_sensor: = tank.top_temperature
    high_limit: = high_limit
    limit_band: 5 K
  tank:
    type: tank
    volume: = volume
    nodes: 10
    u: 1 W/m2K
    ambient: 20 degC
    conductivity: 0
    initial_temperature: = mains
    relief_temperature: 99 degC
    coils:
      solar: { inlet: 0.3, outlet: 0, ua: = area * 80 W/m2K }
    sensors: { second_layer: 0.15 }
  mains:  { type: mains, temperature: = mains }
  valve:  { type: tempering-valve, setpoint: = setpoint }
  heater: { type: heater, setpoint: = setpoint }
  taps:
    type: draw
    daily: = daily
    events:
      - { at: "06:00", duration: 1 h, share: 0.10 }
      - { at: "07:00", duration: 1 h, share: 0.20 }
      - { at: "08:00", duration: 1 h, share: 0.10 }
      - { at: "12:00", duration: 1 h, share: 0.10 }
      - { at: "13:00", duration: 1 h, share: 0.05 }
      - { at: "18:00", duration: 1 h, share: 0.15 }
      - { at: "19:00", duration: 1 h, share: 0.15 }
      - { at: "20:00", duration: 1 h, share: 0.10 }
      - { at: "21:00", duration: 1 h, share: 0.05 }

circuits:
  - tank.solar -> pump -> riser -> collector -> downcomer -> tank.solar
  - mains -> tank.load -> valve -> heater -> taps

results:
  load:       { value: = total(taps.power), unit: kWh }
  auxiliary:  { value: = total(heater.power), unit: kWh }
  collected:  { value: = total(collector.gain), unit: kWh }
  circulated: { value: = total(pump.flow), unit: kg }
  solar_fraction: = 1 - auxiliary / load

output:
  signals: [tank.temperature, tank.top_temperature, collector.outlet_temperature, collector.gain, control.running, taps.power, heater.power]
