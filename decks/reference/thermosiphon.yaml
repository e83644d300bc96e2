icssim: 1
title: Reference thermosiphon
description: >
  A direct loop without a pump, and a tank that lies above the collector. The flow never reverses.
  It is specified in full so that other programs can be set beside it.

parameters:
  area: 2.5 m2
  volume: 0.2 m3
  tilt: 36 deg
  azimuth: 180 deg
  nodes: 10
  eta0: 0.72
  b0: 0.15
  a1: 5 W/m2K
  setpoint: 50 degC
  mains: 15 degC
  daily: 150 kg
  gap: 0.2 m
  bore: 16 mm
  risers: 10

simulation: { step: 1 h }

components:
  weather: { type: weather, file: athens }
  roof:    { type: surface, tilt: = tilt, azimuth: = azimuth, sky: isotropic, albedo: 0.2 }
  collector:
    type: collector
    area: = area
    rated_on: inlet
    eta0: = eta0
    a1: = a1
    b0: = b0
    test_flow: 0.015 kg/s/m2
    length: 2 m
    risers: = risers
    riser_bore: 8 mm
  cold_pipe: { type: pipe, length: 3 m, bore: = bore, fittings: 3, ua: 0, ambient: = weather.air_temperature }
  hot_pipe:  { type: pipe, length: 1.5 m, bore: = bore, fittings: 2, ua: 0, ambient: = weather.air_temperature }
  flap: { type: check-valve, fittings: 0 }
  tank:
    type: tank
    volume: = volume
    nodes: = nodes
    orientation: horizontal
    elevation: = 2 m * sin(tilt) + gap
    u: 1 W/m2K
    ambient: = weather.air_temperature
    conductivity: 0
    initial_temperature: = mains
    relief_temperature: 99 degC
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
  - tank.solar -> cold_pipe -> flap -> collector -> hot_pipe -> tank.solar
  - mains -> tank.load -> valve -> heater -> taps

results:
  load:       { value: = total(taps.power), unit: kWh }
  auxiliary:  { value: = total(heater.power), unit: kWh }
  collected:  { value: = total(collector.gain), unit: kWh }
  circulated: { value: = total(collector.flow), unit: kg }
  solar_fraction: = 1 - auxiliary / load

output:
  signals: [tank.temperature, tank.top_temperature, collector.outlet_temperature, collector.flow, collector.gain, taps.power, heater.power]
