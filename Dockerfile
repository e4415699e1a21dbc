# Any image with Python 3.11 or newer and its venv module will do.
ARG BASE=python:3.13-slim

FROM ${BASE} AS build
WORKDIR /src
COPY pyproject.toml constraints.txt README.md ./
COPY app app
COPY static static
COPY templates templates
RUN python3 -m venv /opt/branchcube \
    && /opt/branchcube/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM ${BASE}
COPY --from=build /opt/branchcube /opt/branchcube
# The user has no home, where Matplotlib would keep its list of fonts.
ENV PATH=/opt/branchcube/bin:$PATH PYTHONUNBUFFERED=1 MPLCONFIGDIR=/tmp/matplotlib
# A number needs no account, and lets an orchestrator verify that it is not root.
USER 10001:10001
EXPOSE 8000
# It reads the port from the server's command line, so `docker run … --port 9000` is checked too.
COPY app/health_check.py /opt/branchcube/
HEALTHCHECK --interval=30s --timeout=5s --start-period=15s \
    CMD ["python3", "/opt/branchcube/health_check.py", "/proc/1/cmdline"]
ENTRYPOINT ["branchcube", "serve", "--host", "0.0.0.0", "--port", "8000"]
