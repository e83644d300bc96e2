icssim: 1
title: Hotel with two fields and a boiler
description: >
  Two collector fields on a glycol loop charge a preheat store through a plate exchanger. A gas boiler on a coil keeps a second store
  hot, from which the water circulates past the rooms. Early each Monday both stores are heated for disinfection. All figures are
  assumed, as typical ones; put in those of your own building and datasheets.

parameters:
  east_area: { value: 20 m2, min: 10, max: 60, help: The field that faces south-east }
  west_area: { value: 20 m2, min: 10, max: 60, help: The field that faces south-west }
  volume:    { value: 2.5 m3, min: 1.5, max: 4, help: Of the preheat store }
  tilt:      { value: 30 deg, min: 10, max: 60, help: From the horizontal }
  rooms:     60
  per_room:  { value: 100 l, help: "Hot water a day in an occupied room, at 45 degC" }
  occupancy: { value: [0.4, 0.45, 0.55, 0.7, 0.8, 0.9, 0.95, 0.95, 0.9, 0.75, 0.5, 0.45], help: The share of the rooms taken in each month }
  setpoint:  { value: 60 degC, help: Of the boiler's store }
  area:      = east_area + west_area

simulation: { step: 1 h }

components:
  weather:   { type: weather, file: athens }
  east_roof: { type: surface, tilt: = tilt, azimuth: south-east, sky: perez }
  west_roof: { type: surface, tilt: = tilt, azimuth: south-west, sky: perez }
  east:
    type: flat-plate
    surface: east_roof
    area: = east_area
    rated_on: mean
    eta0: 0.76
    a1: 3.6 W/m2K
    a2: 0.014 W/m2K2
    a5: 7 kJ/m2K
    b0: 0.15
    diffuse_modifier: 0.9
  west:
    type: flat-plate
    surface: west_roof
    area: = west_area
    rated_on: mean
    eta0: 0.76
    a1: 3.6 W/m2K
    a2: 0.014 W/m2K2
    a5: 7 kJ/m2K
    b0: 0.15
    diffuse_modifier: 0.9
  glycol:    { type: glycol, kind: propylene, concentration: 40 % }
  east_pump: { type: pump, fluid: glycol, flow: = east_area * 25 kg/h/m2, rated_power: 60 W, running: = east_control.running }
  west_pump: { type: pump, fluid: glycol, flow: = west_area * 25 kg/h/m2, rated_power: 60 W, running: = west_control.running }
  east_control:
    type: differential-controller
    hot: = east.outlet_temperature
    cold: = preheat.bottom_temperature
    turn_on: 10 K
    turn_off: 4 K
    limit_sensor: = preheat.top_temperature
    high_limit: 80 degC
  west_control:
    type: differential-controller
    hot: = west.outlet_temperature
    cold: = preheat.bottom_temperature
    turn_on: 10 K
    turn_off: 4 K
    limit_sensor: = preheat.top_temperature
    high_limit: 80 degC
  split: { type: tee }
  join:  { type: tee }
  riser: &pipe
    type: pipe
    length: 25 m
    diameter: 32 mm
    wall_capacity: 500 J/mK
    loss_per_length: 0.3 W/mK
    ambient: = weather.air_temperature
  downcomer: *pipe
  exchanger: { type: heat-exchanger, ua: = area * 100 W/m2K }
  charger:  # matches the capacity rate of the fields that run
    type: pump
    flow: = area * 23 kg/h/m2
    speed: = (east_area * east_control.running + west_area * west_control.running) / area
    rated_power: 50 W
  preheat:
    type: tank
    volume: = volume
    u: 0.5 W/m2K
    ports:
      solar:    { inlet: 1, outlet: 0, stratifier: true }
      transfer: { inlet: 1, outlet: 0 }
  standby:
    type: tank
    volume: 1 m3
    u: 0.5 W/m2K
    initial_temperature: = setpoint
    ports:
      transfer: { inlet: 0, outlet: 1 }
    coils:
      boiler: { inlet: 0.4, outlet: 0, ua: 2500 W/K }
    sensors: { control_temperature: 0.45 }
  boiler:      { type: boiler, rating: 60 kW, least_output: 12 kW, efficiency: 90 %, setpoint: 80 degC }
  boiler_pump: { type: pump, flow: 2600 kg/h, rated_power: 80 W, running: = thermostat.on }
  thermostat:
    type: thermostat
    sensor: = standby.control_temperature
    setpoint: = if(weekly.on, 70 degC, setpoint)
    dead_band: 4 K
  weekly: { type: timer, periods: [{ from: "00:00", until: "06:00", days: mon }] }
  disinfection: { type: thermostat, sensor: = preheat.bottom_temperature, setpoint: 62 degC, dead_band: 2 K, enabled: = weekly.on }
  shunt:  { type: pump, flow: 2000 kg/h, rated_power: 50 W, running: = disinfection.on }
  mains:  { type: mains }
  feed:   { type: tee }
  supply: &loop { type: pipe, ua: 15 W/K, ambient: 20 degC }
  floors: { type: tee }
  return: *loop
  circulator: { type: pump, flow: 300 kg/h, rated_power: 25 W }
  taps: { type: draw, profile: hotel, daily: = rooms * per_room, occupancy: = occupancy, tap_temperature: 45 degC }
  costs:  # all assumed, and of the solar part alone; the heat that is saved is the boiler's
    type: costs
    load: = load + total(standby.loss)
    auxiliary: = auxiliary
    electricity: = pump_energy
    area: = area
    volume: = volume
    fixed_cost: 5000 EUR
    area_cost: 280 EUR/m2
    volume_cost: 1.2 EUR/l
    maintenance: 1.5 %
    discount_rate: 4 %
    life: 20 years
    boiler_efficiency: 90 %
    electricity_price: 0.2 EUR/kWh
    electricity_co2: 0.35 kg/kWh
    fuel_price: 0.09 EUR/kWh
    fuel_co2: 0.2 kg/kWh
    fuel_escalation: 1 %

circuits:
  - split -> east_pump -> east -> join
  - split -> west_pump -> west -> join
  - join -> downcomer -> exchanger.hot -> riser -> split
  - preheat.solar -> charger -> exchanger.cold -> preheat.solar
  - standby.boiler -> boiler_pump -> boiler -> standby.boiler
  - standby.transfer -> shunt -> preheat.transfer -> standby.transfer
  - mains -> preheat.load -> feed
  - feed -> standby.load -> supply -> floors -> taps
  - floors -> circulator -> return -> feed

results:
  load:              { value: = delivered + distribution_loss, unit: kWh }
  delivered:         { value: = total(taps.power), unit: kWh }
  unmet:             { value: = total(taps.unmet), unit: kWh }
  distribution_loss: { value: = total(supply.loss + return.loss), unit: kWh }
  collected:         { value: = total(exchanger.transferred), unit: kWh }
  auxiliary:         { value: = total(boiler.heat), unit: kWh }
  fuel:              { value: = total(boiler.fuel), unit: kWh }
  solar_fraction: = 1 - auxiliary / load
  pump_energy: { value: = total(east_pump.power + west_pump.power + charger.power + shunt.power), unit: kWh, help: Of the solar part }
  disinfected:
    value: = total(weekly.on and preheat.bottom_temperature > 60 degC)
    unit: h
    help: The time within the weekly runs for which all of the preheat store is above 60 degC
  investment:         { value: = costs.investment, unit: EUR }
  nsep:               { value: = costs.nsep, unit: EUR/kWh, help: The net solar energy price }
  life_cycle_savings: { value: = costs.life_cycle_savings, unit: EUR }
  payback:            { value: = costs.payback, unit: years }
  avoided_co2:        { value: = costs.avoided_co2, unit: kg, help: In a year }

optimize:
  vary: [east_area, west_area, volume, tilt]
  minimize: nsep
  constraints: [disinfected >= 104 h]  # two hours a week; a store too large to be heated through would seem to save fuel

output:
  signals:
    - weather.air_temperature
    - preheat.top_temperature
    - preheat.bottom_temperature
    - standby.top_temperature
    - return.outlet_temperature
    - east.gain
    - west.gain
    - taps.power
    - boiler.heat
