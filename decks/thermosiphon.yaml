icssim: 1
title: Thermosiphon solar water heater
description: >
  The heater on most of the world's roofs: a glazed collector, and above it a lying tank with a mantle. The glycol flows by its own
  weight, and backwards at night. An element on a night timer is the only backup. All figures are assumed, as typical ones; put in those
  of your own heater.

parameters:
  area:     { value: 2.5 m2, min: 1.5, max: 6, help: Collector area }
  volume:   { value: 160 l, min: 100, max: 300, help: Tank volume }
  tilt:     { value: 40 deg, help: From the horizontal }
  azimuth:  { value: 180 deg, help: Clockwise from north }
  gap:      { value: 0.1 m, help: From the collector's top up to the tank's floor }
  sky:      { value: perez, help: "isotropic, hay-davies, hdkr or perez" }
  draw:     { value: eu-m, help: A draw-off profile by name or file }
  daily:    { value: 140 l, help: "Hot water a day, at the set point" }
  setpoint: { value: 45 degC, help: At the taps }
  seed:     { value: 1, help: For the stochastic draw-off profile }

simulation: { step: 1 h }

components:
  weather: { type: weather, file: athens }
  roof:    { type: surface, tilt: = tilt, azimuth: = azimuth, sky: = sky }
  collector:
    type: collector
    area: = area
    rated_on: mean
    eta0: 0.74
    a1: 4 W/m2K
    a2: 0.014 W/m2K2
    a5: 7 kJ/m2K
    b0: 0.15
    diffuse_modifier: 0.9
    length: 2 m
  glycol: { type: glycol, kind: propylene, concentration: 33 % }
  cold_pipe: { type: pipe, length: 2.6 m, diameter: 20 mm, loss_per_length: 0.25 W/mK, ambient: = weather.air_temperature, fluid: glycol }
  hot_pipe:  { type: pipe, length: 0.8 m, diameter: 20 mm, loss_per_length: 0.25 W/mK, ambient: = weather.air_temperature }
  tank:
    type: tank
    volume: = volume
    orientation: horizontal
    elevation: = 2 m * sin(tilt) + gap
    u: 0.9 W/m2K
    ambient: = weather.air_temperature
    mantle: { inlet: 0.7, outlet: 0 }
    element: { power: 2 kW, height: 0.4, setpoint: 60 degC }
    element_enabled: = time.hour >= 3 and time.hour < 6
  mains: { type: mains }
  valve: { type: tempering-valve, setpoint: = setpoint }
  # No real part: it counts the heat that is missing when the tank runs cold, so that a plant cannot gain by failing its users.
  shortfall: { type: heater, setpoint: = setpoint }
  taps:  { type: draw, profile: = draw, daily: = daily, seed: = seed }
  costs:  # all assumed; the heat that is saved is electric
    type: costs
    load: = load
    auxiliary: = auxiliary
    area: = area
    volume: = volume
    fixed_cost: 500 EUR
    area_cost: 180 EUR/m2
    volume_cost: 2.5 EUR/l
    maintenance: 2 %
    discount_rate: 4 %
    life: 20 years
    fuel_price: 0.2 EUR/kWh
    fuel_co2: 0.35 kg/kWh
    fuel_escalation: 1 %

circuits:
  - tank.mantle -> cold_pipe -> collector -> hot_pipe -> tank.mantle
  - mains -> tank.load -> valve -> shortfall -> taps

results:
  incident:       { value: = total(roof.irradiance), unit: kWh/m2 }
  load:           { value: = total(taps.power), unit: kWh }
  element:        { value: = total(tank.element_power), unit: kWh }
  unmet:          { value: = total(shortfall.power), unit: kWh, help: Heat that was missing at the taps }
  auxiliary:      { value: = element + unmet, unit: kWh }
  solar_fraction: = 1 - auxiliary / load
  reverse_loss:   { value: = total(tank.reverse_loss), unit: kWh, help: Heat that the loop takes from the tank while it flows backwards }
  dumped:         { value: = total(tank.dumped), unit: kWh }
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
    - tank.top_temperature
    - tank.bottom_temperature
    - collector.outlet_temperature
    - collector.flow
    - collector.reversed
    - tank.element_power
    - taps.power
