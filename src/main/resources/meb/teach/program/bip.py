"""BIP, to start from: meb solve u20.00 --program "mine=python3 bip.py" """
import json
import sys

problem = json.load(sys.stdin)
cost, needed = problem["cost"], problem["needed"]
nodes = range(len(cost))
parent = [-1] * len(cost)
power = {problem["source"]: 0}  # What each node of the tree pays.

print(*parent, "# Only the source has the packet.", flush=True)
while any(needed[j] and j not in power for j in nodes):
    extra, i, j = min(
        (max(0, cost[i][j] - power[i]), i, j)
        for i in power
        for j in nodes
        if j not in power and cost[i][j] is not None
    )
    parent[j], power[j], power[i] = i, 0, max(power[i], cost[i][j])
    print(*parent, f"# {i} reaches {j} for {extra:,.6g} extra.", flush=True)
