# @package _global_
runs: 5
