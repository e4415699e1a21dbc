"""The folder of stored files."""

import hashlib
import io
import os
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from branchcube.messages import Refusal
from branchcube.web.files.store import FileStore, Gone, NoRoom

SIZE = 100_000


def content(number, size=SIZE):
    return bytes([number]) * size


def add(store, data):
    return store.add(io.BytesIO(data))


def kept(folder):
    return sorted(path.read_bytes()[0] for path in folder.iterdir())


def test_a_file_is_found_by_the_hash_of_its_content(tmp_path):
    store = FileStore(SIZE, tmp_path / "new" / "folder")
    file_id = add(store, content(1))
    assert file_id == hashlib.sha256(content(1)).hexdigest()
    assert store.path(file_id).read_bytes() == content(1)


def test_the_oldest_go_first_and_one_sent_again_is_new(tmp_path):
    store = FileStore(3 * SIZE, tmp_path)
    ids = [add(store, content(number)) for number in (1, 2, 3, 1, 4)]
    assert kept(tmp_path) == [1, 3, 4]
    with pytest.raises(Gone):
        store.path(ids[1])
    add(store, content(5, 2 * SIZE))
    assert kept(tmp_path) == [4, 5]


def test_tiny_files_are_bounded_in_number(tmp_path):
    store = FileStore(SIZE, tmp_path)
    for number in range(20):
        add(store, content(number, 1))
    assert kept(tmp_path) == [*range(14, 20)]


def test_a_file_past_the_limit_displaces_nothing(tmp_path):
    store = FileStore(SIZE, tmp_path)
    add(store, content(1))
    with pytest.raises(NoRoom):
        add(store, content(2, SIZE + 1))
    assert kept(tmp_path) == [1]


def test_a_limit_of_zero_neither_keeps_nor_gives(tmp_path):
    file_id = add(FileStore(SIZE, tmp_path), content(1))
    with pytest.raises(NoRoom, match="keeps no files"):
        add(FileStore(0, tmp_path), b"")
    with pytest.raises(Gone):
        FileStore(0, tmp_path).path(file_id)


def test_only_its_own_files_are_dropped(tmp_path):
    for number, name in enumerate(["notes.txt", "branchcube-arriving-a", "branchcube-arriving-b"]):
        (tmp_path / name).write_bytes(content(number))
        if number < 2:
            os.utime(tmp_path / name, (0, 0))
    add(FileStore(SIZE, tmp_path), content(9))
    assert kept(tmp_path) == [0, 2, 9]


@pytest.mark.parametrize(
    "bad", ["", "notes", "../notes", "A" * 64, "a" * 63, "a" * 64 + "\n", "\0"]
)
def test_a_bad_id_is_refused_before_the_folder_is_touched(tmp_path, bad):
    with pytest.raises(Refusal, match="not the id of a file"):
        FileStore(SIZE, tmp_path / "store").path(bad)
    assert not (tmp_path / "store").exists()


def test_stores_that_write_at_once_leave_whole_files_within_the_limit(tmp_path):
    def send(number):
        return add(FileStore(5 * SIZE, tmp_path), content(number % 12))

    with ThreadPoolExecutor(8) as threads:
        ids = set(threads.map(send, range(96)))
    assert len(ids) == 12
    left = list(tmp_path.iterdir())
    assert 1 <= len(left) <= 5
    assert all(path.name == hashlib.sha256(path.read_bytes()).hexdigest() for path in left)


@pytest.mark.skipif(sys.platform == "win32", reason="the temporary folder is private there")
def test_the_usual_folder_is_used_only_while_it_is_private(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    store = FileStore(SIZE)
    file_id = add(store, content(1))
    folder = FileStore(SIZE).path(file_id).parent
    assert (folder.parent, folder.stat().st_mode & 0o777) == (tmp_path, 0o700)

    def assert_unused():
        with pytest.raises(PermissionError, match="BRANCHCUBE_FILES_FOLDER"):
            add(store, content(2))
        with pytest.raises(Gone):
            store.path(file_id)

    folder.chmod(0o755)
    assert_unused()
    folder.chmod(0o700)
    folder.symlink_to(folder.rename(tmp_path / "elsewhere"))
    assert_unused()
