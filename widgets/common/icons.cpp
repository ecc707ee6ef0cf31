#include "widgets/common/icons.hpp"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <utility>

namespace sadic {
namespace {

class ThemedIcon : public QIconEngine {
 public:
  explicit ThemedIcon(QString name) : name_(std::move(name)) {}

  QIconEngine* clone() const override { return new ThemedIcon(name_); }

  void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State state) override {
    painter->drawPixmap(box, pixmap(box.size() * painter->device()->devicePixelRatioF(), mode, state));
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
    const QColor ink =
        QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                      state == QIcon::On ? QPalette::Link : QPalette::Text);
    const QString key =
        QString("icon %1 %2 %3 %4").arg(name_, ink.name()).arg(size.width()).arg(size.height());
    QPixmap picture;
    if (size.isEmpty() || QPixmapCache::find(key, &picture)) return picture;
    picture = QPixmap(size);
    picture.fill(Qt::transparent);
    if (QFile file(":/icons/" + name_ + ".svg"); file.open(QIODevice::ReadOnly)) {
      QPainter painter(&picture);
      QSvgRenderer(file.readAll().replace("currentColor", ink.name().toLatin1())).render(&painter);
    }
    QPixmapCache::insert(key, picture);
    return picture;
  }

 private:
  QString name_;
};

}  // namespace

QIcon iconNamed(const QString& name) { return QIcon(new ThemedIcon(name)); }

}  // namespace sadic
