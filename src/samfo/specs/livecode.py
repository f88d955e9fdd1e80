"""Pickles that samfo 0.2.0 stored name this module."""

from samfo.usercode.live_code import _cached

__all__ = ["_cached"]
