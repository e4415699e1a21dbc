"""The query of a route that only subset sum has."""

from typing import Annotated

from ...kinds.subset_sum import KIND
from ..query import query_for
from .request import SubsetSumRequest

SubsetSumQuery = Annotated[SubsetSumRequest, query_for(KIND)]
PagedSubsetSumQuery = Annotated[SubsetSumRequest, query_for(KIND, is_paged=True)]
