"""The review of a period, for the superintendent, and the back-test's scoring of patrol plans.

`facts` gathers what happened. `accuracy`, `coverage`, `finds` and `shifts` each answer one question from it, and
`report` puts the answers in order.
"""
