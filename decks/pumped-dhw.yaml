icssim: 1
title: Pumped solar water heater
description: >
  A family's system: two glazed collectors on a glycol loop, a coil in a stratified tank, and an in-line heater behind a
  tempering valve. All figures are assumed, as typical ones; put in those of your own datasheets.

parameters:
  area:     { value: 4 m2, min: 2, max: 10, help: Collector area }
  volume:   { value: 300 l, min: 100, max: 600, help: Tank volume }
  tilt:     { value: 36 deg, help: From the horizontal }
  azimuth:  { value: 180 deg, help: Clockwise from north }
  sky:      { value: perez, help: "isotropic, hay-davies, hdkr or perez" }
  draw:     { value: eu-l, help: A draw-off profile by name or file }
  daily:    { value: 200 l, help: "Hot water a day, at the set point" }
  setpoint: { value: 50 degC, help: At the taps }
  seed:     { value: 1, help: For the stochastic draw-off profile }

simulation: { step: 1 h }

components:
  weather: { type: weather, file: athens }
  roof:    { type: surface, tilt: = tilt, azimuth: = azimuth, sky: = sky }
  collector:
    type: flat-plate
    area: = area
    rated_on: mean
    eta0: 0.76
    a1: 3.6 W/m2K
    a2: 0.014 W/m2K2
    a5: 7 kJ/m2K
    b0: 0.15
    diffuse_modifier: 0.9
  glycol: { type: glycol, kind: propylene, concentration: 40 % }
  pump:
    type: pump
    fluid: glycol
    flow: = area * 40 kg/h/m2
    rated_power: 30 W
    running: = control.running
  riser: &pipe
    type: pipe
    length: 10 m
    diameter: 16 mm
    wall_capacity: 180 J/mK
    loss_per_length: 0.2 W/mK
    ambient: = weather.air_temperature
  downcomer: *pipe
  control:
    type: differential-controller
    hot: = collector.outlet_temperature
    cold: = tank.coil_temperature
    turn_on: 7 K
    turn_off: 3 K
    limit_sensor: = tank.top_temperature
    high_limit: 90 degC
  tank:
    type: tank
    volume: = volume
    nodes: 10
    u: 0.8 W/m2K
    ambient: 18 degC
    coils:
      solar: { inlet: 0.3, outlet: 0, ua: = area * 80 W/m2K }
    sensors: { coil_temperature: 0.15 }
  mains:  { type: mains }
  valve:  { type: tempering-valve, setpoint: = setpoint }
  heater: { type: heater, setpoint: = setpoint }
  taps:   { type: draw, profile: = draw, daily: = daily, seed: = seed }
  costs:  # all assumed; the heat that is saved is electric
    type: costs
    load: = load
    auxiliary: = auxiliary
    electricity: = pump_energy
    area: = area
    volume: = volume
    fixed_cost: 1200 EUR
    area_cost: 250 EUR/m2
    volume_cost: 2 EUR/l
    maintenance: 2 %
    discount_rate: 4 %
    life: 20 years
    electricity_price: 0.2 EUR/kWh
    electricity_co2: 0.35 kg/kWh
    fuel_price: 0.2 EUR/kWh
    fuel_co2: 0.35 kg/kWh
    fuel_escalation: 1 %

circuits:
  - tank.solar -> pump -> riser -> collector -> downcomer -> tank.solar
  - mains -> tank.load -> valve -> heater -> taps

results:
  incident:       { value: = total(roof.irradiance), unit: kWh/m2 }
  load:           { value: = total(taps.power), unit: kWh }
  auxiliary:      { value: = total(heater.power) + total(tank.element_power), unit: kWh }
  dumped:         { value: = total(tank.dumped), unit: kWh }
  solar_fraction: = 1 - auxiliary / load
  pump_energy:    { value: = total(pump.power), unit: kWh }
  stagnation:     { value: = total(collector.stagnating), unit: h }
  investment:         { value: = costs.investment, unit: EUR }
  nsep:               { value: = costs.nsep, unit: EUR/kWh, help: The net solar energy price }
  life_cycle_savings: { value: = costs.life_cycle_savings, unit: EUR }
  payback:            { value: = costs.payback, unit: years }
  avoided_co2:        { value: = costs.avoided_co2, unit: kg, help: In a year }

optimize:
  vary: [area, volume]
  minimize: nsep

output:
  signals:
    - roof.irradiance
    - weather.air_temperature
    - tank.temperature
    - tank.top_temperature
    - tank.bottom_temperature
    - collector.outlet_temperature
    - collector.gain
    - control.running
    - taps.power
    - heater.power
