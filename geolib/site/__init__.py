"""A whole job: from a site's files to a forecast, its band, its update by a plate, and a sheet."""

from geolib.site._filling import Filling
from geolib.site._job import Job
from geolib.site._study import Study

__all__ = ["Filling", "Job", "Study"]
