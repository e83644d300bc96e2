icssim: 1
title: Reference heat-pump water heaters
description: >
  Two heaters as HPWHsim 1.25 (Ecotope) describes them, to be set beside it: an integrated unit with a wrapped condenser and two
  elements (Bradford White AeroTherm RE2H50), and an external single-pass CO2 unit (Sanden SANCO2). One tank serves for both, and
  the unit that is not chosen is switched off.

parameters:
  unit:     { value: integrated, choices: [integrated, co2] }
  air:      { value: 19.7 degC, help: Around the tank and at the evaporator }
  mains:    14.4 degC
  setpoint: { value: 51.7 degC, help: Of the integrated unit. The CO2 unit is fixed at 65 degC. }
  draw:     { value: uef-medium, help: "uef-very-small, uef-low, uef-medium or uef-high" }
  volume:   = if(unit == "co2", 160 l, 170.34 l)
  ua:       = if(unit == "co2", 1.3889 W/K, 1.8993 W/K)

simulation: { step: 1 h }

components:
  tank:
    type: tank
    volume: = volume
    height: = 4.75 m * (volume / 1 m3 / (4.75 * pi)) ^ (1 / 3)  # 4.75 radii
    # HPWHsim has 96 and 12 nodes, but moves a share f of a node at once, which blurs a front only 1 - f times as much as a steady flow
    # does. These layers blur alike: f is about 0.5 while the CO2 unit charges, and else that of the largest draw, 3 gal in a minute.
    nodes: = if(unit == "co2", 96 / (1 - 0.5), 12 * round(1 / (1 - min(3 gal / (volume / 12), 0.8))))
    ua: = ua
    conductivity: 1.24 W/mK
    ambient: = air
    initial_temperature: = if(unit == "co2", 65 degC, setpoint)
    ports:
      charge: { inlet: 1, outlet: 0 }
    zones:
      lower:  { height: = 3 / 12, top: = 4 / 12 }
      lowest: { height: 0, top: = 1 / 12 }
    element: { power: 4 kW, height: = 6 / 12, sensor_top: = 8 / 12, setpoint: = setpoint, dead_band: 17.78 K }
    element_enabled: = unit == "integrated"
    heat_pump_enabled: = unit == "integrated"
    heat_pump:
      setpoint: = setpoint
      condenser: { height: 0, top: = 4 / 12 }
      sensors:
        - { height: 0, top: = 4 / 12, dead_band: 13.89 K }
        - { height: = 11 / 12, top: 1, dead_band: 6.88 K }
      priority: elements
      backup: { power: 4 kW, height: = 1 / 12, boost_below: 30.06 degC }
      compressor:
        min_air: 2.78 degC
        max_air: 48.89 degC
        lock_out_band: 1.11 K
        performance:
          - { air: 10 degC, water: 10 degC, power: 242.5 W, cop: 4.8 }
          - { air: 10 degC, water: 60 degC, power: 463 W, cop: 2.1 }
          - { air: 21.11 degC, water: 10 degC, power: 246.5 W, cop: 5.3 }
          - { air: 21.11 degC, water: 60 degC, power: 467 W, cop: 2.6 }
  co2:
    type: heat-pump
    air: = air
    setpoint: 65 degC
    call: = control.on
    rated_on: inlet
    compressor:
      min_air: -31.67 degC
      performance:
        - { air: -8.33 degC, water: 10 degC, power: 1925 W, cop: 2.45 }
        - { air: -8.33 degC, water: 60 degC, power: 2420 W, cop: 1.1 }
        - { air: 1.67 degC, water: 10 degC, power: 1300 W, cop: 2.95 }
        - { air: 1.67 degC, water: 60 degC, power: 1660 W, cop: 1.6 }
        - { air: 10 degC, water: 10 degC, power: 1035 W, cop: 4 }
        - { air: 10 degC, water: 60 degC, power: 1314 W, cop: 1.75 }
        - { air: 19.44 degC, water: 10 degC, power: 940 W, cop: 4.7 }
        - { air: 19.44 degC, water: 60 degC, power: 1300 W, cop: 2 }
        - { air: 35 degC, water: 10 degC, power: 890 W, cop: 5.15 }
        - { air: 35 degC, water: 60 degC, power: 1070 W, cop: 1.55 }
  control:  # starts when the lower zone is below 45 degC, or when the bottom is and the top is below 60.41 degC
    type: thermostat
    sensor: = min(tank.lower, max(tank.bottom_temperature, tank.top_temperature - 15.41 K))
    stop_sensor: = tank.lowest
    setpoint: 57.22 degC
    dead_band: 12.22 K
    enabled: = unit == "co2"
  mains: { type: mains, temperature: = mains }
  taps:  { type: draw, profile: = draw, shift: -6 h }  # the first draw is at midnight

circuits:
  - mains -> tank.load -> taps
  - tank.charge -> co2 -> tank.charge

results:
  electricity: { value: = compressor + elements, unit: kWh }
  compressor:  { value: = total(tank.heat_pump_power + co2.power), unit: kWh }
  elements:    { value: = total(tank.element_power), unit: kWh }
  heat_added:  { value: = total(tank.heat_pump_heat + co2.heat) + elements, unit: kWh }
  delivered:   { value: = total(taps.power), unit: kWh }
  loss:        { value: = total(tank.loss), unit: kWh }

output:
  signals: [tank.top_temperature, tank.bottom_temperature, tank.heat_pump_power, tank.element_power, co2.power, taps.power]
