#include "widgets/icons.h"

#include "core/base/error.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

// The macro works only outside any namespace.
static void initIconResource() {
    Q_INIT_RESOURCE(icons);
}

namespace pugmark {
namespace {

class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(QByteArray svg, QColor ThemeColors::*color) : m_svg(std::move(svg)), m_color(color) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor color = mode == QIcon::Disabled ? themeColors().disabled : themeColors().*m_color;
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", color.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        if (size.isEmpty()) {
            return {};
        }
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        painter.end();
        return pixmap;
    }

    QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        return {{16, 16}, {32, 32}, {64, 64}, {128, 128}};
    }

    QIconEngine* clone() const override { return new ThemedIconEngine(m_svg, m_color); }

private:
    QByteArray m_svg;
    QColor ThemeColors::*m_color;
};

} // namespace

QIcon themedIcon(const QString& name, QColor ThemeColors::*color) {
    registerIcons();
    QFile file(":/icons/" + name + ".svg");
    PUGMARK_CHECK(file.open(QIODevice::ReadOnly));
    return QIcon(new ThemedIconEngine(file.readAll(), color));
}

void registerIcons() {
    initIconResource();
}

} // namespace pugmark
