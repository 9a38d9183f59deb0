# The public names. Each is loaded on first use.
from . import units as units
from ._checks import ValidityWarning as ValidityWarning
from .consolidation._asaoka import asaoka as asaoka
from .consolidation._biot import biot_consolidation as biot_consolidation
from .consolidation._consolidate import consolidate as consolidate
from .consolidation._drainage import Drains as Drains
from .consolidation._forecast import forecast as forecast
from .consolidation._terzaghi import degree_of_consolidation as degree_of_consolidation
from .consolidation._terzaghi import isochrone as isochrone
from .consolidation._terzaghi import time_factor as time_factor
from .files._cpt import read_cpt as read_cpt
from .files._layers import read_layers as read_layers
from .files._oedometer import read_oedometer as read_oedometer
from .files._plate import read_settlement_plate as read_settlement_plate
from .files._time_curve import read_time_curve as read_time_curve
from .ground._compression import IsotacheCreep as IsotacheCreep
from .ground._compression import LarssonCreep as LarssonCreep
from .ground._compression import LinearCompression as LinearCompression
from .ground._compression import LogCompression as LogCompression
from .ground._compression import SwedishCompression as SwedishCompression
from .ground._phases import Phases as Phases
from .ground._profile import Layer as Layer
from .ground._profile import Profile as Profile
from .ground._sounding import Sounding as Sounding
from .laboratory._age import creep_age as creep_age
from .laboratory._compression_fit import fit_compression as fit_compression
from .laboratory._oedometer import OedometerTest as OedometerTest
from .laboratory._preconsolidation import preconsolidation as preconsolidation
from .laboratory._preconsolidation_creep import (
    preconsolidation_from_creep as preconsolidation_from_creep,
)
from .laboratory._preconsolidation_kink import (
    preconsolidation_from_time_curve as preconsolidation_from_time_curve,
)
from .laboratory._time_curve import TimeCurve as TimeCurve
from .laboratory._time_fit import fit_time_curve as fit_time_curve
from .laboratory._virtual import virtual_oedometer as virtual_oedometer
from .models._cam_clay import CamClay as CamClay
from .models._cam_clay import ModifiedCamClay as ModifiedCamClay
from .models._element_tests import isotropic_test as isotropic_test
from .models._element_tests import one_dimensional_test as one_dimensional_test
from .models._element_tests import stress_path_test as stress_path_test
from .models._element_tests import triaxial_test as triaxial_test
from .models._jacobsen import ExtendedClayModel as ExtendedClayModel
from .models._jacobsen import SimpleClayModel as SimpleClayModel
from .models._till import TillModel as TillModel
from .seepage._displacement import displacement_net as displacement_net
from .seepage._water import seepage_net as seepage_net
from .settlement._beam import winkler_beam as winkler_beam
from .settlement._corrections import fox_depth_factor as fox_depth_factor
from .settlement._corrections import skempton_bjerrum_factor as skempton_bjerrum_factor
from .settlement._final import final_settlement as final_settlement
from .settlement._groundwater import GroundwaterChange as GroundwaterChange
from .settlement._group import group_settlement as group_settlement
from .settlement._initial import initial_settlement as initial_settlement
from .settlement._raft import rigid_raft as rigid_raft
from .settlement._sand import buisman_settlement as buisman_settlement
from .settlement._sand import cone_modulus_settlement as cone_modulus_settlement
from .settlement._sand import schmertmann_settlement as schmertmann_settlement
from .stress._components import stress_components as stress_components
from .stress._finite_layer import FiniteLayer as FiniteLayer
from .stress._forces import LineLoad as LineLoad
from .stress._forces import PointLoad as PointLoad
from .stress._loads import Circle as Circle
from .stress._loads import Embankment as Embankment
from .stress._loads import Fill as Fill
from .stress._loads import Rectangle as Rectangle
from .stress._loads import Strip as Strip
from .stress._loads import TriangularStrip as TriangularStrip
from .stress._polygon import Polygon as Polygon
from .stress._rigid_loads import RigidCircle as RigidCircle
from .stress._rigid_loads import RigidStrip as RigidStrip
from .stress._spreads import Boussinesq as Boussinesq
from .stress._spreads import Frohlich as Frohlich
from .stress._spreads import Westergaard as Westergaard
from .stress._two_to_one import TwoToOne as TwoToOne
from .stress._vertical import vertical_stress as vertical_stress
