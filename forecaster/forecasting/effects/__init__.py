"""Events and drivers, whose lift is taken out of the history and put back into the forecast.

    terms.py       each SKU's events and drivers as the columns of a regression
    regression.py  what one SKU's sales say about their effects
    responses.py   how far a driver leads, and how fast an event fades
    shrinkage.py   what its family and the catalogue say
    training.py    learns that, once for the catalogue
    estimates.py   each SKU's effects, from both
    lift.py        a chunk's lift, past and planned

`pins.py` is the other way to use them: a model of the user's choice, one SKU at a time.
"""
