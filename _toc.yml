format: jb-book
root: book/index
parts:
  - caption: Getting started
    chapters:
      - file: notebooks/00_start_here
  - caption: Part I. Settlement of soils
    chapters:
      - file: notebooks/01_three_phases
      - file: notebooks/02_soil_as_a_continuum
      - file: notebooks/03_creep
      - file: notebooks/04a_terzaghi
      - file: notebooks/04b_layers_and_creep
      - file: notebooks/04c_stages_and_drains
      - file: notebooks/04d_biot
      - file: notebooks/05a_the_oedometer
      - file: notebooks/05b_time_curves
      - file: notebooks/05c_time_lines
      - file: notebooks/05d_preconsolidation
      - file: notebooks/05e_your_own_test
      - file: notebooks/06a_stress_under_a_load
      - file: notebooks/06b_conventional_method
      - file: notebooks/06c_flow_nets
      - file: notebooks/06d_rafts_and_springs
      - file: notebooks/06e_methods_compared
      - file: notebooks/07_triaxial_states
      - file: notebooks/08a_state_space
      - file: notebooks/08b_simple_model
      - file: notebooks/08c_cam_clay
      - file: notebooks/08d_clay_till
      - file: notebooks/09_sand
  - caption: Part II. From the laboratory to the field
    chapters:
      - file: notebooks/10_road_embankments
      - file: notebooks/11_allowable_load
      - file: notebooks/12a_yield_and_return
      - file: notebooks/12b_footing_to_collapse
      - file: notebooks/13_your_own_site
  - caption: Part III. Fifty worked examples
    chapters:
      - file: notebooks/examples/e1_basics
      - file: notebooks/examples/e2_seepage
      - file: notebooks/examples/e3_deformation
      - file: notebooks/examples/e4_rupture
      - file: notebooks/examples/e5a_earth_pressure
      - file: notebooks/examples/e5b_anchored_walls
      - file: notebooks/examples/e6_bearing_capacity
      - file: notebooks/examples/e7_piles
      - file: notebooks/examples/e8_stability
      - file: book/tally
  - caption: Appendix A. Soil as an elastic material
    chapters:
      - file: notebooks/A1_hookes_law
      - file: notebooks/A2_elastic_half_space
  - caption: For lecturers
    chapters:
      - file: book/lecturers
      - file: book/gallery
  - caption: Reference
    chapters:
      - file: book/translation
      - file: book/formulas
      - file: book/symbols
      - file: book/sections
      - file: book/errata
      - file: book/references
      - file: book/api
