icssim: 1
title: Reference hotel
description: >
  An east and a west field on one tank, a diverter that keeps the top warm, and a recirculation through the mixing valve.
  It is specified in full so that other programs can be set beside it.

parameters:
  east_area: 30 m2
  west_area: 20 m2
  volume: 3 m3
  tilt: 30 deg
  nodes: { value: 10, help: An even number }
  eta0: 0.72
  b0: 0.15
  a1: 4 W/m2K
  setpoint: 55 degC
  mains: 15 degC
  daily: 3000 kg
  recirculation: 300 kg/h
  pipe_ua: 15 W/K

simulation: { step: 1 h }

components:
  weather:   { type: weather, file: athens }
  east_roof: { type: surface, tilt: = tilt, azimuth: east, sky: isotropic, albedo: 0.2 }
  west_roof: { type: surface, tilt: = tilt, azimuth: west, sky: isotropic, albedo: 0.2 }
  east: { type: flat-plate, surface: east_roof, area: = east_area, eta0: = eta0, a1: = a1, b0: = b0, test_flow: 0.015 kg/s/m2 }
  west: { type: flat-plate, surface: west_roof, area: = west_area, eta0: = eta0, a1: = a1, b0: = b0, test_flow: 0.015 kg/s/m2 }
  east_pump:
    type: pump
    flow: = east_area * 0.015 kg/s/m2
    running: = east_roof.irradiance > 0 and east.outlet_temperature > tank.bottom_temperature
  west_pump:
    type: pump
    flow: = west_area * 0.015 kg/s/m2
    running: = west_roof.irradiance > 0 and west.outlet_temperature > tank.bottom_temperature
  split:     { type: tee }
  join:      { type: tee }
  downcomer: { type: pipe, ua: 10 W/K, ambient: = weather.air_temperature }
  level:
    type: diverter
    shares: { top: = downcomer.outlet_temperature > tank.top_temperature, middle: rest }
  tank:
    type: tank
    volume: = volume
    nodes: = nodes
    u: 1 W/m2K
    ambient: 20 degC
    conductivity: 0
    initial_temperature: = mains
    relief_temperature: 99 degC
    ports:
      top:    { inlet: 1, outlet: 0 }
      middle: { inlet: = 0.5 - 0.5 / nodes, outlet: 0 }
  mains:  { type: mains, temperature: = mains }
  feed:   { type: tee }
  valve:  { type: mixing-valve, setpoint: = setpoint }
  heater: { type: heater, setpoint: = setpoint }
  supply: { type: pipe, ua: = pipe_ua, ambient: 20 degC }
  rooms:  { type: tee }
  circulator: { type: pump, flow: = recirculation }
  return: { type: pipe, ua: = pipe_ua, ambient: 20 degC }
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
  - split -> east_pump -> east -> join
  - split -> west_pump -> west -> join
  - join -> downcomer -> level
  - level.top -> tank.top -> split
  - level.middle -> tank.middle -> split
  - mains -> feed -> tank.load -> valve.hot
  - feed -> valve.cold
  - valve -> heater -> supply -> rooms -> taps
  - rooms -> circulator -> return -> feed

results:
  load:              { value: = total(taps.power), unit: kWh }
  auxiliary:         { value: = total(heater.power), unit: kWh }
  collected:         { value: = total(east.gain + west.gain), unit: kWh }
  circulated:        { value: = total(join.flow), unit: kg }
  distribution_loss: { value: = total(supply.loss + return.loss), unit: kWh }
  solar_fraction: = 1 - auxiliary / (load + distribution_loss)

output:
  signals: [tank.temperature, tank.top_temperature, tank.bottom_temperature, east.gain, west.gain, taps.power, heater.power]
