# pip installs these, and make only packs them.
EXTRA_DIST += \
	src/python/pyproject.toml \
	src/python/vfdsim/__init__.py \
	src/python/vfdsim/connection.py \
	src/python/vfdsim/plant.py \
	src/python/vfdsim/plugin.py \
	src/python/vfdsim/py.typed
