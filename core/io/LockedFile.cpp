#include "core/io/LockedFile.h"

#include "core/io/Files.h"

#include <QFile>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

namespace ridgeline {

// Unlike `flock`, the lock of an open file description can be looked at without taking it.

std::optional<LockedFile> LockedFile::hold(const QString& path, Opening opening) {
    const QByteArray name = QFile::encodeName(path);
    const int creating = opening == Opening::OnlyNew ? O_CREAT | O_EXCL : opening == Opening::Either ? O_CREAT : 0;
    LockedFile file(path, open(name.data(), O_RDWR | O_CLOEXEC | O_NOFOLLOW | creating, 0666));
    if (file.m_descriptor < 0) {
        if (errno == EEXIST || (errno == ENOENT && opening == Opening::OnlyExisting))
            return std::nullopt;
        throw writeError(path, errno);
    }
    // A file system without locks gives another error, and must do without.
    struct flock whole{.l_type = F_WRLCK};
    if (fcntl(file.m_descriptor, F_OFD_SETLK, &whole) != 0 && (errno == EAGAIN || errno == EACCES))
        return std::nullopt;
    // Its last holder may have removed it meanwhile.
    struct stat held{}, named{};
    if (fstat(file.m_descriptor, &held) != 0 || stat(name.data(), &named) != 0 || held.st_ino != named.st_ino)
        return std::nullopt;
    return file;
}

bool LockedFile::isHeld(const QString& path) {
    const LockedFile file(path, open(QFile::encodeName(path).data(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    struct flock whole{.l_type = F_RDLCK};
    return file.m_descriptor >= 0 && fcntl(file.m_descriptor, F_OFD_GETLK, &whole) == 0 && whole.l_type != F_UNLCK;
}

LockedFile::LockedFile(LockedFile&& other) noexcept
    : m_path(std::move(other.m_path)), m_descriptor(std::exchange(other.m_descriptor, -1)) {}

LockedFile& LockedFile::operator=(LockedFile&& other) noexcept {
    std::swap(m_path, other.m_path);
    std::swap(m_descriptor, other.m_descriptor);
    return *this;
}

LockedFile::~LockedFile() {
    if (m_descriptor < 0)
        return;
    // Closing is not enough while a forked child still has the descriptor.
    struct flock whole{.l_type = F_UNLCK};
    fcntl(m_descriptor, F_OFD_SETLK, &whole);
    close(m_descriptor);
}

QByteArray LockedFile::contents() const {
    QFile file;
    if (!file.open(m_descriptor, QIODevice::ReadOnly | QIODevice::Unbuffered) || !file.seek(0))
        throw writeError(m_path, errno);
    return file.read(file.size());
}

void LockedFile::writeAt(qint64 position, const QByteArray& bytes) const {
    const bool isAtEnd = lseek(m_descriptor, 0, SEEK_END) == position ||
                         (ftruncate(m_descriptor, position) == 0 && lseek(m_descriptor, position, SEEK_SET) >= 0);
    if (!isAtEnd || !writeAll(m_descriptor, bytes))
        throw writeError(m_path, errno);
}

void LockedFile::replace(const QByteArray& bytes) {
    std::optional<LockedFile> next = hold(m_path + ".new", Opening::Either);
    if (!next)
        throw writeError(m_path, EBUSY);
    try {
        next->writeAt(0, bytes);
        if (std::rename(QFile::encodeName(next->m_path).data(), QFile::encodeName(m_path).data()) != 0)
            throw writeError(m_path, errno);
    } catch (const Error&) {
        next->remove();
        throw;
    }
    std::swap(m_descriptor, next->m_descriptor);
}

void LockedFile::sync() const {
    if (fdatasync(m_descriptor) != 0 && errno != EINVAL)
        throw writeError(m_path, errno);
}

void LockedFile::remove() const {
    QFile::remove(m_path);
}

} // namespace ridgeline
