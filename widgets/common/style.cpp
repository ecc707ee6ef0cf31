#include "widgets/common/style.hpp"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QWidget>

#include "widgets/common/icons.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

constexpr const char* primaryProperty = "isPrimary";

bool isPrimary(const QStyleOption& option, const QWidget* widget) {
  return widget != nullptr && widget->property(primaryProperty).toBool() &&
         option.state.testFlag(QStyle::State_Enabled);
}

bool hasKeyboardFocus(const QStyleOption& option) {
  return option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

QColor withOpacity(QColor colour, float opacity) {
  colour.setAlphaF(opacity);
  return colour;
}

void paintRounded(QPainter& painter, const QRectF& box, const QColor& fill,
                  const QColor& edge = Qt::transparent, double radius = 5) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(edge);
  painter.setBrush(fill);
  painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
  painter.restore();
}

void paintButtonPanel(const QStyleOption& option, QPainter& painter, const QWidget* widget) {
  const Theme theme = themeOf(option.palette);
  const bool isDown = option.state.testFlag(QStyle::State_Sunken);
  const bool isHovered = option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
  const bool isFramed = !option.state.testFlag(QStyle::State_AutoRaise);
  if (isPrimary(option, widget)) {
    paintRounded(painter, option.rect, theme.accept, hasKeyboardFocus(option) ? theme.ink : theme.accept);
  } else {
    const QColor fill = option.state.testFlag(QStyle::State_On) ? withOpacity(theme.accept, 0.14F)
                        : isFramed                              ? theme.surface
                                                                : Qt::transparent;
    paintRounded(painter, option.rect, fill,
                 hasKeyboardFocus(option) ? theme.accept
                 : isFramed               ? theme.grid
                                          : Qt::transparent);
  }
  if (isDown || isHovered) paintRounded(painter, option.rect, withOpacity(theme.ink, isDown ? 0.16F : 0.07F));
}

void paintTabShape(const QStyleOption& option, QPainter& painter) {
  const Theme theme = themeOf(option.palette);
  const QRect box = option.rect.adjusted(1, 2, -1, -2);
  if (option.state.testFlag(QStyle::State_Selected)) {
    paintRounded(painter, box, withOpacity(theme.accept, 0.14F),
                 hasKeyboardFocus(option) ? theme.accept : Qt::transparent);
  } else if (option.state.testFlag(QStyle::State_MouseOver)) {
    paintRounded(painter, box, withOpacity(theme.ink, 0.07F));
  }
}

class FlatStyle : public QProxyStyle {
 public:
  FlatStyle() : QProxyStyle("Fusion") {}

  int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
    switch (metric) {
      case PM_TabBarTabHSpace:
        return 18;
      case PM_TabBarTabShiftVertical:
        return 0;
      case PM_ToolTipLabelFrameWidth:
        return 7;
      case PM_ScrollBarExtent:
        return 11;
      case PM_ToolBarExtensionExtent:
        return 22;
      case PM_SmallIconSize:
      case PM_ButtonIconSize:
      case PM_ToolBarIconSize:
        return std::max(
            16, (widget != nullptr ? widget->fontMetrics() : QFontMetrics(QApplication::font())).height());
      default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
  }

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* data) const override {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText) return 0;
    if (hint == SH_UnderlineShortcut) return widget != nullptr && widget->inherits("QMenu") ? 1 : 0;
    return QProxyStyle::styleHint(hint, option, widget, data);
  }

  QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override {
    return icon == SP_ToolBarHorizontalExtensionButton ? iconNamed("more")
                                                       : QProxyStyle::standardIcon(icon, option, widget);
  }

  QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                         const QWidget* widget) const override {
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    if (type == CT_PushButton) return {std::max(size.width(), contents.width() + 22), size.height() + 2};
    return type == CT_LineEdit || type == CT_ComboBox ? size + QSize(0, 2) : size;
  }

  QRect subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const override {
    const QRect box = QProxyStyle::subElementRect(element, option, widget);
    return element == SE_LineEditContents && isFramedField(option) ? box.adjusted(3, 0, -3, 0) : box;
  }

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    if (element == PE_PanelButtonCommand || element == PE_PanelButtonTool) {
      paintButtonPanel(*option, *painter, widget);
    } else if (element == PE_PanelLineEdit && isFramedField(option)) {
      const Theme theme = themeOf(option->palette);
      paintRounded(*painter, option->rect, option->palette.base().color(),
                   option->state.testFlag(State_HasFocus) ? theme.accept : withOpacity(theme.faintInk, 0.5F));
    } else if (element == PE_PanelTipLabel) {
      painter->fillRect(option->rect, option->palette.toolTipBase());
      paintRounded(*painter, option->rect, Qt::transparent,
                   withOpacity(themeOf(option->palette).faintInk, 0.6F), 0);
    } else if (element == PE_Frame || element == PE_FrameTabWidget) {
      paintRounded(*painter, option->rect, Qt::transparent, themeOf(option->palette).grid, 0);
    } else if (element != PE_FrameTabBarBase && !(element == PE_FrameFocusRect && showsOwnFocus(widget))) {
      QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
  }

  void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                   const QWidget* widget) const override {
    if (element == CE_TabBarTabShape) return paintTabShape(*option, *painter);
    if (element == CE_ToolBar || element == CE_MenuBarEmptyArea || element == CE_Splitter) return;
    if (element == CE_MenuBarItem) return paintMenuTitle(*option, *painter, widget);
    if (const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        element == CE_PushButtonLabel && isPrimary(*option, widget)) {
      QStyleOptionButton light = *button;
      light.palette.setColor(QPalette::ButtonText, option->palette.base().color());
      return QProxyStyle::drawControl(element, &light, painter, widget);
    }
    QProxyStyle::drawControl(element, option, painter, widget);
  }

  void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                          const QWidget* widget) const override {
    if (control != CC_ScrollBar) return QProxyStyle::drawComplexControl(control, option, painter, widget);
    painter->fillRect(option->rect, option->palette.base());
    const QRect slider = subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2);
    const float opacity = option->state.testFlag(State_MouseOver) ? 0.8F : 0.45F;
    paintRounded(*painter, slider, withOpacity(themeOf(option->palette).faintInk, opacity), Qt::transparent,
                 3);
  }

 private:
  static bool isFramedField(const QStyleOption* option) {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    return frame != nullptr && frame->lineWidth > 0;
  }

  static bool showsOwnFocus(const QWidget* widget) {
    return widget != nullptr && (widget->inherits("QPushButton") || widget->inherits("QTabBar"));
  }

  void paintMenuTitle(const QStyleOption& option, QPainter& painter, const QWidget* widget) const {
    if (option.state.testFlag(State_Selected)) {
      paintRounded(painter, option.rect, withOpacity(option.palette.text().color(), 0.1F));
    }
    const bool isInUse = widget != nullptr && widget->hasFocus();
    drawItemText(&painter, option.rect,
                 Qt::AlignCenter | (isInUse ? Qt::TextShowMnemonic : Qt::TextHideMnemonic), option.palette,
                 true, static_cast<const QStyleOptionMenuItem&>(option).text, QPalette::Text);
  }
};

}  // namespace

void useFlatStyle() { QApplication::setStyle(new FlatStyle); }

void makePrimary(QWidget& button) { button.setProperty(primaryProperty, true); }

}  // namespace sadic
