icssim: 1
title: Solar water heater with a heat pump
description: >
  A family's tank with a solar coil at the bottom and a heat pump's condenser wrapped round its middle. The heat pump takes outdoor
  air, and an element stands in when that is too cold. All figures are assumed, as typical ones; put in those of your own datasheets.

parameters:
  area:      { value: 4 m2, min: 2, max: 8, help: Collector area }
  volume:    { value: 300 l, min: 200, max: 500, help: Tank volume }
  tilt:      { value: 45 deg, min: 20, max: 70, help: From the horizontal }
  azimuth:   { value: 180 deg, help: Clockwise from north }
  draw:      { value: eu-l, help: A draw-off profile by name or file }
  daily:     { value: 200 l, help: "Hot water a day, at the set point" }
  setpoint:  { value: 45 degC, help: At the taps. The heat pump heats 8 K beyond it. }
  saved_cop: { value: 3.4, help: "Prices the heat that the sun saves: the seasonal_cop of a run with --set control.enabled=0" }

simulation: { step: 1 h }

components:
  weather: { type: weather, file: athens }
  roof:    { type: surface, tilt: = tilt, azimuth: = azimuth, sky: perez }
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
  pump:   { type: pump, fluid: glycol, flow: = area * 40 kg/h/m2, rated_power: 30 W, running: = control.running }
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
    initial_temperature: [= setpoint + 8 K, 20 degC]
    coils:
      solar: { inlet: 0.3, outlet: 0, ua: = area * 80 W/m2K }
    sensors: { coil_temperature: 0.15 }
    heat_pump_air: = weather.air_temperature
    heat_pump:
      setpoint: = setpoint + 8 K
      condenser: { height: 0.3, top: 0.6 }
      sensors: { height: 0.55, dead_band: 6 K }
      backup: { power: 2 kW, height: 0.45 }
      compressor:
        min_air: -5 degC
        max_air: 43 degC
        performance:
          - { air: -5 degC, water: 25 degC, cop: 2.8, power: 350 W }
          - { air: -5 degC, water: 55 degC, cop: 1.6, power: 480 W }
          - { air: 7 degC,  water: 25 degC, cop: 3.9, power: 370 W }
          - { air: 7 degC,  water: 55 degC, cop: 2.3, power: 520 W }
          - { air: 20 degC, water: 25 degC, cop: 4.9, power: 390 W }
          - { air: 20 degC, water: 55 degC, cop: 3.0, power: 550 W }
          - { air: 35 degC, water: 25 degC, cop: 5.7, power: 400 W }
          - { air: 35 degC, water: 55 degC, cop: 3.6, power: 570 W }
  mains: { type: mains }
  taps:  { type: draw, profile: = draw, daily: = daily, tap_temperature: = setpoint }
  costs:  # all assumed, and of the solar part alone; the heat that is saved is the heat pump's
    type: costs
    load: = load + standing_loss
    auxiliary: = auxiliary
    electricity: = pump_energy
    area: = area
    volume: = volume
    fixed_cost: 900 EUR
    area_cost: 250 EUR/m2
    volume_cost: 1 EUR/l
    maintenance: 1 %
    discount_rate: 4 %
    life: 20 years
    boiler_efficiency: = saved_cop
    electricity_price: 0.3 EUR/kWh
    electricity_co2: 0.35 kg/kWh
    fuel_price: 0.3 EUR/kWh
    fuel_co2: 0.35 kg/kWh
    fuel_escalation: 1 %

circuits:
  - tank.solar -> pump -> riser -> collector -> downcomer -> tank.solar
  - mains -> tank.load -> taps

results:
  incident:       { value: = total(roof.irradiance), unit: kWh/m2 }
  load:           { value: = total(taps.power), unit: kWh }
  unmet:          { value: = total(taps.unmet), unit: kWh }
  auxiliary:      { value: = total(tank.heat_pump_heat + tank.element_power), unit: kWh, help: The heat of heat pump and element }
  solar_fraction: = 1 - auxiliary / load
  electricity:    { value: = total(tank.heat_pump_power + tank.element_power), unit: kWh, help: Of heat pump and element }
  seasonal_cop:   { value: = auxiliary / electricity, monthly: false }
  pump_energy:    { value: = total(pump.power), unit: kWh }
  stagnation:     { value: = total(collector.stagnating), unit: h }
  standing_loss:
    value: = 1.5 W/K * (volume / 300 l) ^ (2 / 3) * (setpoint + 5 K - 18 degC) * run.duration
    unit: kWh
    monthly: false
    help: "What the tank would lose without collectors (assumed), which the sun saves too"
  investment:         { value: = costs.investment, unit: EUR }
  nsep:               { value: = costs.nsep, unit: EUR/kWh, help: The net solar energy price }
  life_cycle_savings: { value: = costs.life_cycle_savings, unit: EUR }
  payback:            { value: = costs.payback, unit: years }
  avoided_co2:        { value: = costs.avoided_co2, unit: kg, help: In a year }

optimize:
  vary: [area, volume, tilt]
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
    - taps.power
    - tank.heat_pump_heat
    - tank.heat_pump_power
    - tank.element_power
