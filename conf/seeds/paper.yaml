# @package _global_
runs: 30
