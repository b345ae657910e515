#pragma once

#include <QByteArray>
#include <QString>
#include <optional>

namespace ridgeline {

/// An open file that nobody else can hold, in this process or another, on this host or another. The system keeps the
/// lock, so it ends with its process however that ends. Each function throws Error for a fault of the disk.
class LockedFile {
public:
    enum class Opening { OnlyNew, OnlyExisting, Either };
    /// None where another holds it, or where it is there or missing against `opening`.
    static std::optional<LockedFile> hold(const QString& path, Opening opening);
    static bool isHeld(const QString& path);

    LockedFile(LockedFile&& other) noexcept;
    LockedFile& operator=(LockedFile&& other) noexcept;
    ~LockedFile();

    const QString& path() const { return m_path; }
    QByteArray contents() const;
    /// What stood at `position` and after it is cut off first.
    void writeAt(qint64 position, const QByteArray& bytes) const;
    /// All or nothing.
    void replace(const QByteArray& bytes);
    /// Waits for the disk.
    void sync() const;
    void remove() const;

private:
    LockedFile(QString path, int descriptor) : m_path(std::move(path)), m_descriptor(descriptor) {}

    QString m_path;
    int m_descriptor;
};

} // namespace ridgeline
