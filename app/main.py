"""The web application: ``uvicorn branchcube.main:app``."""

import gc
from importlib.metadata import version

from fastapi import Depends, FastAPI

from .kinds import parts
from .pacing import COLLECTOR_THRESHOLDS
from .teaching.lessons.library import Library
from .web import pages
from .web.bounded import routes as bounded_routes
from .web.explorer import compare_routes, figure_routes, qr_routes, run_routes, tree_routes
from .web.files import export_routes, import_routes, store_routes
from .web.files.store import FileStore
from .web.mathml import typeset
from .web.parameters import adopt_notation
from .web.serving.errors import FAILURES, handle_errors
from .web.serving.headers import AddHeaders, AnswerHead, Compress
from .web.serving.jobs import JobPool
from .web.serving.languages import ChooseLanguage, Language, load_languages
from .web.serving.limits import Limits
from .web.serving.static_files import compress_bundles, static_file
from .web.serving.supervisor import leaving_with_supervisor
from .web.teaching import lesson_routes, practice_routes, worksheet_routes


def create_app(
    limits: Limits | None = None, languages: dict[str, Language] | None = None
) -> FastAPI:
    app = FastAPI(
        title="Branchcube",
        version=version("branchcube"),
        description=(
            "Branch and bound, with its tree. Amounts and counts are exact strings. A path names a "
            "node by its arcs: bits in a binary tree, and else each child's place and a dot."
        ),
        docs_url=None,  # the stock pages load from another host
        redoc_url=None,
        redirect_slashes=False,  # its redirect is absolute; see serving/errors.py
        lifespan=leaving_with_supervisor,
        dependencies=[Depends(adopt_notation)],
    )
    app.state.pool = JobPool(limits or Limits.from_environment())
    app.state.files = FileStore.from_environment(limits)
    app.state.lessons = Library.from_environment(typeset)
    handle_errors(app)
    app.add_middleware(ChooseLanguage, languages=languages or load_languages())
    app.add_middleware(AddHeaders)
    app.add_middleware(Compress)
    app.add_middleware(AnswerHead)
    compress_bundles()
    app.add_route("/static/{name:path}", static_file, include_in_schema=False)
    for routes in (
        run_routes,
        qr_routes,
        tree_routes,
        figure_routes,
        bounded_routes,
        import_routes,
        store_routes,
        export_routes,
        compare_routes,
        lesson_routes,
        practice_routes,
        worksheet_routes,
    ):
        app.include_router(routes.router, prefix="/api/v1", responses=FAILURES)
    app.include_router(pages.router)
    for routes in lesson_routes, practice_routes, worksheet_routes:
        app.include_router(routes.page_router)
    for routes in parts("web", "routes").values():
        for router in routes.ROUTERS:
            app.include_router(router, prefix="/api/v1", responses=FAILURES)
        for router in getattr(routes, "PAGES", ()):
            app.include_router(router)

    @app.get("/healthz", summary="Whether the server is up")
    async def healthz() -> dict[str, str]:
        return {"status": "ok"}

    return app


app = create_app()

gc.freeze()
gc.set_threshold(*COLLECTOR_THRESHOLDS)
