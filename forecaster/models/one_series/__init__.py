"""The slow models, fitted one series at a time: for `analyse`, pins and events.

`methods` lists them. Each takes a `case.Case` and returns a `case.Estimate`. Arrays are (period,)
unless a docstring says otherwise, and a threshold with no source beside it is a judgement.
"""
